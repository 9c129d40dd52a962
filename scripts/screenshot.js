// Retakes the README's picture: a taken day, after both checks have answered.
import { startDemo } from '../demo/server/app.ts';
import { launchBrowser } from '../test/support/browser.js';

const demo = await startDemo(0);
const browser = await launchBrowser({ networkEnabled: true });
try {
  const page = await browser.newPage();
  await page.setViewport({ width: 1280, height: 800 });
  await page.goto(demo.url);
  await page.type('#start', await page.$eval('#taken li', (day) => day.textContent));
  await page.click('h1');
  await page.waitForNetworkIdle();
  // The picture is of the form and the inspector.
  await page.$$eval('section:has(#source), footer', (parts) => parts.forEach((part) => part.remove()));
  await page.$eval('main', ({ style }) => (style.paddingBottom = '0.5rem'));
  await page.screenshot({ path: 'docs/reservation.png', fullPage: true });
} finally {
  await browser.close();
  await demo.close();
}
