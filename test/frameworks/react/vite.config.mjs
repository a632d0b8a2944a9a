export default {
  base: './',
  build: { minify: false, rollupOptions: { input: ['index.html', 'tags.html', 'own.html'] } },
};
