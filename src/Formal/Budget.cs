namespace MiniCompiler.Formal;

/// <summary>
/// The work that one command may do. Many constructions are exponential, so each pays for its steps as it goes. Steps
/// are counted, not timed: the same input stops at the same place on every machine.
/// </summary>
internal sealed class Budget
{
    /// <summary>A second or two of work.</summary>
    public const int DefaultMillions = 100;

    // A step is a few machine instructions. Looking something up in a hash table, or making it, takes several.
    private const int LookUpCost = 4;
    private const int StoreCost = 60;

    private readonly Account account;
    private readonly string purpose;
    private readonly long ceiling;

    public Budget(int millions = DefaultMillions)
        : this(new Account(millions), "the work", millions * 1_000_000L)
    {
    }

    private Budget(Account account, string purpose, long ceiling) =>
        (this.account, this.purpose, this.ceiling) = (account, purpose, ceiling);

    /// <summary>The steps that may still be spent.</summary>
    public long Left => ceiling - account.Spent;

    /// <summary>The same budget, under the name of the construction that a message should blame.</summary>
    public Budget For(string construction) => new(account, construction, ceiling);

    public void Spend(long steps)
    {
        account.Spent += steps;
        if (account.Spent > ceiling)
            throw new LimitException($"{purpose} passed the limit of {account.Millions} million steps");
    }

    public void LookUp(long count = 1) => Spend(LookUpCost * count);

    /// <summary>Pays for a new rule, word, state or item with the given number of parts.</summary>
    public void Store(long parts = 0) => Spend(StoreCost + 2 * parts);

    /// <summary>Gives a method a small part of the budget. Null if that was not enough.</summary>
    public T? Attempt<T>(long steps, Func<Budget, T> method)
        where T : class
    {
        try
        {
            return method(new Budget(account, purpose, Math.Min(ceiling, account.Spent + steps)));
        }
        catch (LimitException) when (account.Spent <= ceiling)
        {
            return null;
        }
    }

    private sealed class Account(int millions)
    {
        public int Millions => millions;

        public long Spent { get; set; }
    }
}
