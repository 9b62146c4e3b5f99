// Runs one measurement in a process of its own, and prints it as JSON: `node bench/dist/job.js warm tree`.
const [name, ...args] = process.argv.slice(2);
const { default: job } = await import(`./jobs/${name}.js`);
console.log(JSON.stringify(await job(...args)));

export {};
