import { defineConfig } from '@playwright/test';
import { LAUNCH_OPTIONS } from './chromium.js';

export default defineConfig({
  testMatch: '*.spec.ts',
  outputDir: '../../test-results',
  fullyParallel: true,
  workers: 2,
  globalTeardown: './left-out.js',
  reporter: 'list',
  timeout: 60_000,
  expect: { timeout: 20_000 },
  use: {
    viewport: { width: 1280, height: 720 },
    launchOptions: LAUNCH_OPTIONS,
  },
});
