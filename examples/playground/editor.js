/** A text area that can mark one of its lines. */
export function editor(textarea, onInput) {
  const backdrop = textarea.previousElementSibling;
  const followScroll = () => (backdrop.scrollTop = textarea.scrollTop);
  textarea.addEventListener('input', onInput);
  textarea.addEventListener('scroll', followScroll);

  function markLine(line) {
    const pieces = textarea.value.split('\n').flatMap((text, index) => {
      if (index + 1 !== line) return [text, '\n'];
      return [Object.assign(document.createElement('mark'), { textContent: text || ' ' }), '\n'];
    });
    backdrop.replaceChildren(...pieces);
    textarea.ariaInvalid = line !== undefined;
    followScroll();
  }

  return { textarea, markLine };
}
