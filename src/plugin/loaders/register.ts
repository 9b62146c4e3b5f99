// `flong/register`: lets Node import template files.
import { register } from 'node:module';

register('./register-hooks.mjs', import.meta.url);
