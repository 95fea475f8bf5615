// Before pnpm builds a git dependency, it installs that whole workspace, as a script called "pnpm-install". The root
// alone is enough, since its `prepare` script installs what the build needs.
module.exports = {
  hooks: {
    updateConfig: (config) =>
      process.env.npm_lifecycle_event === "pnpm-install" ? { ...config, filter: ["."] } : config,
  },
};
