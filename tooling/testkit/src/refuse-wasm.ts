// A vitest setup file: refuses WebAssembly as a Content-Security-Policy does.
WebAssembly.Module = new Proxy(WebAssembly.Module, {
  construct() {
    throw new WebAssembly.CompileError("refused");
  },
});
