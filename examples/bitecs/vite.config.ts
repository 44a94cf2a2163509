import ringshot from '@ringshot/vite';
import { defineConfig } from 'vite';

export default defineConfig({ plugins: [ringshot()] });
