import vue from '@vitejs/plugin-vue';

export default {
  base: './',
  build: { minify: false, rollupOptions: { input: ['index.html', 'tags.html', 'own.html'] } },
  plugins: [vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.includes('-') } } })],
};
