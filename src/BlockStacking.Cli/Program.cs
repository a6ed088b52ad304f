using BlockStacking.Cli;

return PrecompiledTool.TryRun(args) ?? ToolProcess.Run(args);
