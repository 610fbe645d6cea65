using CmsRules;
using Microsoft.Data.Sqlite;

namespace KeyService;

/// <summary>Loads each package once, and records that in SQLite.</summary>
internal sealed class Ledger
{
    private const string Schema = """
        CREATE TABLE IF NOT EXISTS loaded (
            id TEXT NOT NULL, source TEXT NOT NULL, digest TEXT NOT NULL, keys TEXT NOT NULL,
            PRIMARY KEY (id, source))
        """;

    private const string IsReused = "SELECT 1 FROM loaded WHERE id = $id AND source = $source AND digest <> $digest";

    // This does not ask for the source or its attributes, as anyone can remove one of two signers.
    private const string IsLoaded = "SELECT 1 FROM loaded WHERE id = $id AND keys = $keys";
    private const string Record = "INSERT OR IGNORE INTO loaded VALUES ($id, $source, $digest, $keys)";

    private readonly string _database;
    private readonly ILogger _logger;

    public Ledger(Settings settings, ILogger<Ledger> logger)
    {
        _logger = logger;
        string file = Path.Combine(settings.StateFolder, "loaded.db");
        _database = new SqliteConnectionStringBuilder { DataSource = file }.ConnectionString;
        using var connection = new SqliteConnection(_database);
        connection.Open();
        using var create = new SqliteCommand(Schema, connection);
        create.ExecuteNonQuery();
    }

    /// <summary>Loads what is new. If a source has reused an identifier, it loads nothing and returns false.</summary>
    public bool TryLoad(IReadOnlyList<SignedKeys> packages)
    {
        using var connection = new SqliteConnection(_database);
        connection.Open();

        // It takes the write lock at once, so concurrent posts take turns, even in different processes.
        using SqliteTransaction transaction = connection.BeginTransaction(deferred: false);
        List<SignedKeys> fresh = [];
        foreach (SignedKeys package in packages)
        {
            if (Run(transaction, IsReused, package) is not null)
            {
                Log.Reused(_logger, Log.Safe(package.Id), Log.Safe(package.Source));
                return false;
            }

            if (Run(transaction, IsLoaded, package) is null)
            {
                fresh.Add(package);
            }

            Run(transaction, Record, package);
        }

        // Loading comes before the commit, so that no receipt is ever sent for keys that were not loaded. After a
        // crash between the two, the sender has no receipt and posts again, and those keys are loaded a second time.
        fresh.ForEach(Load);
        transaction.Commit();
        return true;
    }

    private static object? Run(SqliteTransaction transaction, string sql, SignedKeys package)
    {
        using var command = new SqliteCommand(sql, transaction.Connection, transaction);
        command.Parameters.AddWithValue("$id", package.Id);
        command.Parameters.AddWithValue("$source", package.Source);
        command.Parameters.AddWithValue("$digest", package.Digest);
        command.Parameters.AddWithValue("$keys", package.KeysDigest);
        return command.ExecuteScalar();
    }

    private void Load(SignedKeys package)
    {
        string id = Log.Safe(package.Id);
        foreach ((int index, PackageKey key) in package.Keys.Index())
        {
            // Here a device would load key.Material, and throw if it cannot. Name the key by package.Id,
            // package.KeysDigest and the index, so that loading it again after a crash changes nothing.
            Log.Loaded(_logger, index, id, key.Material.Length);
        }
    }
}
