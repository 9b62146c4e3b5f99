import { compile } from 'flong';
import list from './list.mustache';

// The plugin precompiles this call too, so the bundle holds no compiler.
const title = compile<{ count: number }>('%{count} task%{count | s}', { dialect: 'luigi' });

const tasks = [
  { text: 'Set the <type>', done: true },
  { text: 'Ink the forme', done: false },
];

document.title = title({ count: tasks.length });
document.querySelector('main')!.innerHTML = list({ owner: 'Ada', tasks });
