// Kept from before any test replaces it.
const { fetch } = globalThis;

/** A new HTTP endpoint that gives `reply`, or without one holds each request. endpoints.js describes its use. */
export async function endpoint(reply) {
  const id = crypto.randomUUID();
  const action =
    (name) =>
    async (...args) => {
      const response = await fetch(`/endpoint-control/${id}`, {
        method: 'POST',
        body: JSON.stringify([name, ...args]),
      });
      return (await response.json()).result;
    };
  await action('answer')(reply);
  return {
    url: `/endpoint/${id}`,
    otherOriginUrl: `http://127.0.0.1:${location.port}/endpoint/${id}`,
    answer: action('answer'),
    request: action('request'),
    requests: action('requests'),
    release: action('release'),
    aborted: action('aborted'),
    close: action('close'),
  };
}
