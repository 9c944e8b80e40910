using AdjacentProducts.Cli;

Signals.Listen();
var code = App.Run(args, Terminal.OfProcess());
return code == ExitCode.Interrupted ? Signals.Code : (int)code;
