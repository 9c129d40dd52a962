// Loads the inspector, and connects the switches below each form.
import 'fieldpipe/inspector';

const updateOn = document.querySelector<HTMLSelectElement>('#update-on')!;
const delay = document.querySelector<HTMLSelectElement>('#delay')!;
const outage = document.querySelector<HTMLInputElement>('#outage')!;

const cookies = new URLSearchParams(document.cookie.replaceAll('; ', '&'));
if ([...delay.options].some(({ value }) => value === cookies.get('delay'))) delay.value = cookies.get('delay')!;
outage.checked = cookies.get('outage') === 'on';

function tellServer() {
  document.cookie = `delay=${delay.value}; path=/; samesite=strict`;
  document.cookie = `outage=${outage.checked ? 'on' : 'off'}; path=/; samesite=strict`;
}
tellServer();
delay.addEventListener('change', tellServer);
outage.addEventListener('change', tellServer);

const form = document.querySelector('fp-form')!;
updateOn.value = form.getAttribute('update-on') ?? 'input';
updateOn.addEventListener('change', () => form.setAttribute('update-on', updateOn.value));
