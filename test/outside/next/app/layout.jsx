// This runs on the server alone, so it defines no tag in the browser.
import 'fieldpipe';
import { Ready } from './Ready';

export default function Layout({ children }) {
  return (
    <html lang="en">
      <head>
        {/* A message that comes or goes must not move a button between the aim and the click. */}
        <style>{'fp-messages { position: fixed; bottom: 0 }'}</style>
      </head>
      <body>
        {children}
        <Ready />
      </body>
    </html>
  );
}
