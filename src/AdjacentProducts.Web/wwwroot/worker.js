// A second .NET runtime, off the page's thread, that answers one job at a time.
import { dotnet } from './_framework/dotnet.js';

const runtime = await dotnet.create();
runtime.setModuleImports('worker', { report: share => postMessage({ share }) });
const exports = await runtime.getAssemblyExports(runtime.getConfig().mainAssemblyName);
addEventListener('message', ({ data }) => postMessage({ answer: exports.AdjacentProducts.Web.Worker.Run(data.request, data.file) }));
postMessage({ ready: true });
