export default {
  test: {
    include: ['test/unit-tests/*.spec.mjs'],
    // An installed package is loaded by Node as it is, and so is the build here.
    server: { deps: { external: [/\/dist\/components\//] } },
    // The files share one environment, which takes longer to start than they take to run.
    isolate: false,
    maxWorkers: 1,
    testTimeout: 60_000,
  },
};
