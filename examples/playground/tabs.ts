/** Shows a row of tabs. The same buttons stay while the names do, and so keep the focus. */
export function showTabs<Name extends string>(
  list: HTMLElement,
  names: readonly Name[],
  chosen: Name,
  onChoose: (name: Name) => void,
  isFaulty: (name: Name) => boolean = () => false,
): void {
  while (list.children.length > names.length) list.lastElementChild!.remove();
  names.forEach((name, place) => {
    const tab = (list.children[place] ??
      list.appendChild(document.createElement('button'))) as HTMLElement;
    tab.textContent = name;
    tab.role = 'tab';
    tab.ariaSelected = `${name === chosen}`;
    tab.classList.toggle('faulty', isFaulty(name));
    tab.onclick = () => onChoose(name);
  });
}
