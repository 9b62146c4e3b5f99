import flong from 'flong/vite';

export default { plugins: [flong()] };
