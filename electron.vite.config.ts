import { chmodSync } from 'node:fs'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'electron-vite'

// The targets are those of the oldest Electron that the tests run on.
export default defineConfig({
  main: {
    // npm makes the command executable only when it links it, not after each build.
    plugins: [{ name: 'executable-cli', writeBundle: () => chmodSync('out/main/cli.js', 0o755) }],
    build: {
      target: 'node18',
      rolldownOptions: {
        input: {
          index: 'src/main/electron/index.ts',
          cli: 'src/cli/index.ts',
          print: 'src/main/electron/print-entry.ts',
          child: 'src/main/jobs/child-entry.ts',
        },
        // Side by side, so that every chunk finds the child and the renderer from its `__dirname`.
        output: { format: 'cjs', chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    // A sandboxed preload is one CommonJS file that requires nothing but Electron.
    build: {
      target: 'node18',
      externalizeDeps: false,
      rolldownOptions: { output: { format: 'cjs' } },
    },
  },
  renderer: {
    plugins: [react()],
    worker: { format: 'es' },
    // The content security policy allows no inlined fonts or scripts.
    build: { target: 'chrome114', assetsInlineLimit: 0, minify: true, chunkSizeWarningLimit: 2000 },
  },
})
