// The Copy button of each block of code.
const SHOW_RESULT_FOR = 2000;
const status = document.querySelector('#Copied')!;

for (const button of document.querySelectorAll<HTMLElement>('.copy')) {
  const code = button.closest('.block')!.querySelector('code')!;
  let timer: ReturnType<typeof setTimeout>;
  button.addEventListener('click', async () => {
    button.textContent = status.textContent = await copy(code);
    clearTimeout(timer);
    timer = setTimeout(() => {
      button.textContent = 'Copy';
      status.textContent = '';
    }, SHOW_RESULT_FOR);
  });
}

/** Copies the code, and gives the words for what happened. */
async function copy(code: Element) {
  try {
    await navigator.clipboard.writeText(`${code.textContent}\n`);
    return 'Copied';
  } catch {
    getSelection()!.selectAllChildren(code);
    return 'Selected: copy it with the keyboard';
  }
}

export {};
