import { startDemo } from './server/app.js';

const port = process.env.PORT || '8000';
try {
  const { url } = await startDemo(Number(port));
  console.log(`The fieldpipe demo is at ${url}`);
} catch (error) {
  if (!['EADDRINUSE', 'EACCES', 'ERR_SOCKET_BAD_PORT'].includes(error.code)) throw error;
  console.error(`Cannot listen on port ${port} (${error.code}). Set PORT to another one.`);
  process.exit(1);
}
