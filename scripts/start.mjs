import { serve } from './serve.mjs';

const { origin } = await serve(Number(process.env.PORT ?? 8000));
console.log(`The Mullion demo is at ${origin}/demo/`);
