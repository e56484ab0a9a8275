// Usage: npm test [-- <step>...]
// Runs the named steps, or all of them, and goes on after a failure so as to report every one.
import { run } from './run.mjs';
import { steps } from './steps.mjs';

const known = Object.keys(steps);
const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !known.includes(name));
if (unknown.length > 0) {
  console.error(`No step is named ${unknown.join(' or ')}. The steps: ${known.join(', ')}.`);
  process.exit(2);
}

const results = (asked.length > 0 ? asked : known).map((name) => {
  console.log(`\n=== ${name} ===`);
  const start = performance.now();
  const passed = steps[name].every((command) => run(command));
  return { name, passed, seconds: Math.round((performance.now() - start) / 1000) };
});

console.log('\n=== summary ===');
for (const { name, passed, seconds } of results) {
  console.log(`${passed ? 'passed' : 'FAILED'}  ${name} (${seconds} s)`);
}

const failed = results.filter(({ passed }) => !passed).map(({ name }) => name);
if (failed.length > 0) {
  console.log(`\nTo run only what failed: npm test -- ${failed.join(' ')}`);
  process.exitCode = 1;
}
