import { describe } from 'node:test';
import { useBrowser } from '../../pages/visitor.js';
import { itTakesOrders } from './orders.js';
import { useServer } from './start.js';

describe('Node', () => {
  const server = useServer('node');

  async function stored(address) {
    const orders = await (await fetch(`${server.url}/stored`)).json();
    const [id, { email, items, ...order }] = orders.find(([, { email }]) => email === address);
    return { id, ...order, items: items.map(({ qty }) => qty) };
  }

  itTakesOrders(useBrowser(), server, { qty: (row) => `items[${row}][qty]`, stored });
});
