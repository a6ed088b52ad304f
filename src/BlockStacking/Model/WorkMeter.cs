namespace BlockStacking;

/// <summary>Turns amounts of work finished on any thread into a share that only rises.</summary>
internal sealed class WorkMeter(IProgress<double>? progress, double total)
{
    private readonly Lock gate = new();
    private double done;

    public void Add(double amount)
    {
        if (progress is not null)
        {
            lock (gate)
            {
                done += amount;
                progress.Report(done < total ? done / total : 1);
            }
        }
    }

    /// <summary>Reports exactly 1, which a sum of amounts may miss by rounding or because a part was not needed.</summary>
    public void Finish() => Add(total);

    /// <summary>Lets a part of the work, of this amount in all, report its own share from 0 to 1.</summary>
    public IProgress<double> Part(double amount) => new PartProgress(this, amount);

    private sealed class PartProgress(WorkMeter whole, double amount) : IProgress<double>
    {
        private double reported;

        public void Report(double value)
        {
            lock (whole.gate)
            {
                // Threads may report out of order.
                var share = Math.Min(value, 1);
                if (share > reported)
                {
                    whole.Add((share - reported) * amount);
                    reported = share;
                }
            }
        }
    }
}
