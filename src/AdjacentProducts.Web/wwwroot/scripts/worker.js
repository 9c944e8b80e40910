// A second .NET runtime, off the page's thread, that answers one job at a time.
import { dotnet } from '../_framework/dotnet.js';

const runtime = await dotnet.create();
runtime.setModuleImports('worker', {
  reportProgress: share => postMessage({ share }),
  reportDraft: draft => postMessage({ draft }),
});
const exports = await runtime.getAssemblyExports(runtime.getConfig().mainAssemblyName);

addEventListener('message', ({ data }) => {
  const answer = exports.AdjacentProducts.Web.Worker.Run(data.request, data.bytes);
  postMessage({ answer });
});
postMessage({ isReady: true });
