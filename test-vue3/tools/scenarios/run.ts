import { execFileSync } from 'node:child_process'
import { join } from 'node:path'

/** Runs a script of this folder in a process of its own, and returns the list that it prints. Vue prints tips as well. */
export function runScenario(script: string, args: string[], mode = 'development'): string[] {
  const output = execFileSync(process.execPath, [join(import.meta.dirname, script), ...args], {
    env: { ...process.env, NODE_ENV: mode },
    encoding: 'utf8',
    stdio: 'pipe',
  })
  return JSON.parse(output.split('\n').find((line) => line.startsWith('["') || line === '[]')!)
}
