using AdjacentProducts.Cli;

Signals.Listen();
var code = (ExitCode)App.Run(args, Terminal.OfProcess());
return code == ExitCode.Interrupted ? Signals.Code : (int)code;
