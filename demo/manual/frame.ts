// Runs inside an example's frame, before the example's own scripts. It sizes the frame, and lists the example's requests.
const frame = window.frameElement as HTMLIFrameElement | null;
const MAX_LISTED_REQUESTS = 4;

if (frame) {
  new ResizeObserver(() => fitFrame(frame)).observe(document.documentElement);
  listRequests(frame.parentElement!.querySelector('.requests')!);
  // The button that had focus went with the form, so a keyboard needs a new place to go on from.
  if (parent.document.activeElement === frame) document.querySelector<HTMLElement>('#submitted')?.focus();
}

function fitFrame(frame: HTMLIFrameElement) {
  // A press on a link below blurs the field, which shows its error. Growing now would move the link away in mid-click.
  if (parent.document.querySelector('a:active, button:active, label:active'))
    requestAnimationFrame(() => fitFrame(frame));
  else frame.style.height = `${Math.ceil(document.documentElement.getBoundingClientRect().height)}px`;
}

/** Shows each `fetch` of the example, and its reply, in the `panel` below the frame. */
function listRequests(panel: HTMLElement) {
  const list = panel.querySelector('ol')!;
  const refuse = panel.querySelector('input');
  const { fetch } = window;
  window.fetch = async (resource, options) => {
    const request = new Request(resource, options);
    if (refuse?.checked) request.headers.set('x-stand-in', 'refuse');
    const sent = await describeBody(request.clone());
    const response = await fetch(request);
    const answer = await response.clone().text();
    const { pathname, search } = new URL(request.url);
    const item = document.createElement('li');
    item.append(
      textIn('b', `${request.method} ${pathname.replace(location.pathname, '/')}${search}`),
      textIn('span', sent),
      textIn('i', `→ ${response.status} ${answer && answer === sent ? '(the same, sent back)' : answer}`),
    );
    list.append(item);
    if (list.children.length > MAX_LISTED_REQUESTS) list.firstElementChild!.remove();
    panel.hidden = false;
    return response;
  };
}

async function describeBody(request: Request) {
  if (!request.headers.get('content-type')?.includes('form')) return request.text();
  const entries = [...(await request.formData())];
  return entries.map(([name, value]) => `${name}=${typeof value === 'string' ? value : value.name}`).join('\n');
}

function textIn(tag: string, textContent: string) {
  return Object.assign(document.createElement(tag), { textContent });
}

export {};
