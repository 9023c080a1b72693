// Installs and builds whatever is missing or stale. It is part of `start` and `test` themselves, and no `pre` script,
// because npm skips those when install scripts are turned off.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, run } from './run.js'

/**
 * @param {string} lockfile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(lockfile) {
  const path = join(ROOT, lockfile)
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {}
}

/** @returns {boolean} */
function isInstalled() {
  const installed = packagesIn('node_modules/.package-lock.json')
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) =>
      path === '' || (installed[path] ? installed[path].version === version : optional),
  )
}

const turbo = join(ROOT, 'node_modules/turbo/bin/turbo')
const isAfterInstall = process.argv.includes('--after-install')
// An install without development dependencies keeps the build that is there.
if (isAfterInstall && !existsSync(turbo) && existsSync(join(ROOT, 'dist'))) process.exit()

if (!existsSync(turbo) || (!isAfterInstall && !isInstalled())) {
  console.error('Installing dependencies…')
  // The npm that called this passes its own settings on, which may be those of a global install or a dry run.
  const flags = ['--ignore-scripts', '--include=dev', '--include=optional', '--global=false', '--dry-run=false']
  run('npm', ['ci', ...flags, '--no-audit', '--no-fund', '--loglevel=error'])
}

run(process.execPath, [turbo, 'run', 'bundle', 'bundle:pages', '--output-logs=errors-only'], {
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_TELEMETRY_MESSAGE_DISABLED: '1',
})
