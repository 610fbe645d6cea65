using CmsRules.Cryptography;
using CmsRules.Fuzz;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Library;

/// <summary>Modules that do what SoftHSM does not, and hosts that use the same module.</summary>
[NonParallelizable]
[OutsideProgram]
internal sealed class MisbehavingModuleTests
{
    private const long GeneralError = 5, ArgumentsBad = 7, DeviceError = 0x30, FunctionNotSupported = 0x54;
    private const long MechanismInvalid = 0x70, PinIncorrect = 0xA0, SessionCount = 0xB1, NotInitialized = 0x190;
    private const long RsaX509 = 3;

    // No test waits for so long unless it fails.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);
    private static readonly byte[] Good = Build(Enveloped(Signed(Keys())));

    private static SoftHsm _hsm;

    private WrappingModule _module;

    [OneTimeSetUp]
    public static void MakeTokens()
    {
        Scratch.Program("gcc");
        _hsm = new SoftHsm();
        _hsm.AddToken("device", "device-rsa", "device-signing", "source-ed25519");
        _hsm.AddToken("removable", "device-rsa", "device-ec", "device-signing");
        _hsm.AllowsDeriving = false;
        _hsm.AddToken("other", "device-rsa", "device-ec");
    }

    [OneTimeTearDown]
    public static void RemoveTokens() => _hsm?.Dispose();

    [SetUp]
    public void CopyModule() => _module = new WrappingModule(_hsm.Scratch);

    [TearDown]
    public void ReleaseCalls() => _module.Release();

    [Test]
    public void The_PIN_goes_only_to_the_slot_that_the_URI_names([Values("device", "other")] string token)
    {
        long slot = SlotOf(token);
        MakeTwins();
        Validator validator = Load($"slot-id={slot}");
        Assert.That(_module["last_login_slot"], Is.EqualTo(slot));

        _module.AsHost(Ck.CloseAllSessions, slot);
        _module["hidden_slot"] = slot;
        Assert.That(WhyIncomplete(validator), Does.Contain("no longer present"));
        Assert.That(_module.Count(Ck.Login), Is.EqualTo(1));

        _module["hidden_slot"] = WrappingModule.None;
        AssertAccepts(validator);
        Assert.That(_module["last_login_slot"], Is.EqualTo(slot));
    }

    [Test]
    public void Tokens_that_look_alike_share_no_session_and_no_refusal()
    {
        (long first, long second) = (SlotOf("device"), SlotOf("other"));
        MakeTwins();
        _module.Fail(Ck.Login, PinIncorrect, times: 1);
        Assert.Throws<LoadException>(() => Load($"slot-id={first}"));
        AssertAccepts(Load($"slot-id={second}"));
        Assert.That(() => Load($"slot-id={first}"), Throws.Exception.Message.Contain("refuses the PIN"));
        Assert.That(_module.Count(Ck.Login), Is.EqualTo(2));
    }

    [Test]
    public void A_look_alike_that_comes_later_gets_no_PIN()
    {
        MakeTwins();
        _module["hidden_slot"] = SlotOf("other");
        Validator validator = Load("token=twin");
        _module["hidden_slot"] = WrappingModule.None;
        _module.AsHost(Ck.CloseAllSessions, SlotOf("device"));
        Assert.That(WhyIncomplete(validator), Does.Contain("2 tokens fit").And.Contain("slot-id="));
        Assert.That(_module.Count(Ck.Login), Is.EqualTo(1));
    }

    [Test]
    public void A_token_is_followed_to_another_slot_unless_the_URI_names_one()
    {
        MakeTwins();
        _module["hidden_slot"] = SlotOf("other");
        Validator validator = Load("token=twin");
        _module.AsHost(Ck.CloseAllSessions, SlotOf("device"));
        _module["hidden_slot"] = SlotOf("device");
        AssertAccepts(validator);
    }

    [Test]
    public void A_refused_PIN_is_not_sent_again_after_a_move_or_a_finalisation()
    {
        MakeTwins();
        _module["hidden_slot"] = SlotOf("other");
        _module.Fail(Ck.Login, PinIncorrect);
        Assert.Throws<LoadException>(() => Load("token=twin"));
        _module.AsHost(Ck.Finalize);
        _module["hidden_slot"] = SlotOf("device");
        Assert.That(() => Load("token=twin"), Throws.Exception.Message.Contain("refuses the PIN"));
        Assert.That(_module.Count(Ck.Login), Is.EqualTo(1));
    }

    [Test]
    public void A_module_that_the_host_has_finalised_is_initialised_again()
    {
        Validator validator = Load();
        _module.AsHost(Ck.Finalize);
        AssertAccepts(validator);
        _module.AsHost(Ck.Finalize);
        AssertAccepts(Load());
        AssertAccepts(validator);
    }

    [Test]
    public void A_module_that_says_it_is_not_initialised_is_initialised_again(
        [Values(Ck.FindObjectsInit, Ck.DecryptInit, Ck.Decrypt)] Ck call)
    {
        Validator validator = Load();
        _module.Fail(call, NotInitialized, times: 2);
        AssertAccepts(validator);
        Assert.That(_module.Count(Ck.Initialize), Is.GreaterThan(1));

        _module.Fail(call, NotInitialized);
        Assert.That(WhyIncomplete(validator), Does.Contain("CKR_CRYPTOKI_NOT_INITIALIZED"));
    }

    [Test]
    public void A_handle_that_has_become_the_hosts_is_left_alone([Values] bool makesKeys)
    {
        _module.Fail(Ck.GenerateKey, FunctionNotSupported, times: makesKeys ? 0 : long.MaxValue);
        Validator validator = Load();
        _module.AsHost(Ck.Finalize);
        _module.AsHost(Ck.Initialize);

        // SoftHSM counts its handles from 1 again. Each session of the host is in the middle of a search.
        long slot = SlotOf("device");
        long[] sessions = [.. Enumerable.Range(0, 4).Select(_ => _module.OpenAsHost(slot))];
        Array.ForEach(sessions, session => _module.AsHost(Ck.FindObjectsInit, session));
        long searches = _module.Count(Ck.FindObjectsInit);
        AssertAccepts(validator);
        Assert.That(_module.Count(Ck.FindObjectsInit), Is.EqualTo(searches + 1));
        Array.ForEach(sessions, session => _module.AsHost(Ck.FindObjectsFinal, session));
    }

    [Test]
    public void A_session_that_cannot_be_recognised_during_a_fault_is_closed_after_it()
    {
        Validator validator = Load();
        _module.Fail(Ck.GetAttributeValue, DeviceError);
        AssertAccepts(validator);
        _module.Fail(Ck.GetAttributeValue, DeviceError, times: 0);
        _module["session_limit"] = 1;
        AssertAccepts(validator);
    }

    [Test]
    public void After_the_host_logs_out_the_old_session_is_closed_and_another_logs_in()
    {
        Validator validator = Load();
        _module.AsHost(Ck.Logout, _module.OpenAsHost(SlotOf("device")));
        AssertAccepts(validator);
        Assert.That((_module.Count(Ck.CloseSession), _module.Count(Ck.Login)), Is.EqualTo((1L, 2L)));
    }

    [Test]
    public void A_module_that_may_not_lock_gets_one_call_at_a_time(
        [Values("host first", "host again", "cannot lock")] string cause)
    {
        _module["cannot_lock"] = cause == "cannot lock" ? 1 : 0;
        if (cause == "host first")
        {
            _module.AsHost(Ck.Initialize);
        }

        Validator[] validators = [Load(), Load("token=other")];
        if (cause == "host again")
        {
            _module.AsHost(Ck.Finalize);
            _module.AsHost(Ck.Initialize);
        }

        Finish([.. Enumerable.Range(0, 8).Select(at => Start(() => AssertAccepts(validators[at % 2], times: 3)))]);
        Assert.That(_module["calls_overlapping"], Is.Zero);
    }

    [Test]
    public void A_module_that_locks_gets_calls_side_by_side_also_after_a_finalisation()
    {
        Validator validator = Load();
        _module.AsHost(Ck.Finalize);
        Task[] held = HoldInDecryption(validator, 8);
        _module.Release();
        Finish(held);
    }

    [Test]
    public void A_token_with_too_few_sessions_is_waited_for()
    {
        _module["session_limit"] = 1;
        Validator validator = Load();
        Task[] held = HoldInDecryption(validator, 1);
        Task[] waiting = [.. Enumerable.Range(0, 7).Select(_ => Start(() => AssertAccepts(validator, times: 3)))];
        Await(() => _module["sessions_refused"] > 0);
        _module.Release();
        Finish([.. held, .. waiting]);
    }

    [Test]
    public void Sessions_that_others_hold_are_waited_for_but_not_for_ever()
    {
        _module.Fail(Ck.OpenSession, SessionCount, times: 2);
        Validator validator = Load();
        _module.AsHost(Ck.CloseAllSessions, SlotOf("device"));
        _module.Fail(Ck.OpenSession, SessionCount);
        Assert.That(WhyIncomplete(validator), Does.Contain("CKR_SESSION_COUNT; close sessions"));
    }

    [Test]
    public void Cancellation_ends_the_wait_for_a_session([Values("all in use", "token full", "no locks")] string cause)
    {
        _module["session_limit"] = cause == "token full" ? 1 : WrappingModule.None;
        if (cause == "no locks")
        {
            _module.AsHost(Ck.Initialize);
        }

        Validator validator = Load();
        Task[] held = HoldInDecryption(validator, cause == "all in use" ? 8 : 1);
        using var source = new CancellationTokenSource();
        Exception thrown = null;
        var waiter = new Thread(() => thrown = Thrown(() => validator.Validate(Good, null, source.Token)));
        waiter.Start();
        Await(() => !waiter.IsAlive || waiter.ThreadState.HasFlag(ThreadState.WaitSleepJoin));
        source.Cancel();
        Assert.That(waiter.Join(Patience));
        Assert.That((thrown as OperationCanceledException)?.CancellationToken, Is.EqualTo(source.Token));

        _module.Release();
        Finish(held);
        AssertAccepts(validator);
    }

    [Test]
    public void Raw_RSA_that_is_refused_late_falls_back([Values(MechanismInvalid, GeneralError)] long result)
    {
        Validator validator = Load();
        _module.Fail(Ck.Decrypt, result, mechanism: RsaX509);
        AssertAccepts(validator);

        byte[] badPadding = [.. Good];
        badPadding[badPadding.AsSpan().IndexOf(new byte[] { 4, 0x82, 1 }) + 100] ^= 1;
        Assert.That(validator.Validate(badPadding).Verdict, Is.EqualTo(Verdict.Rejected));
        Assert.That(_module.Count(Ck.CloseSession), Is.Zero);
    }

    [Test]
    public void A_ciphertext_with_a_sign_byte_opens_as_it_does_with_a_key_in_memory()
    {
        Element package = Element.Parse(Good)[0];
        Element encryptedKey = package.Children[1].Children[0].Children[1].Children[0].Children[^1];
        encryptedKey.Content = [0, .. encryptedKey.Content];
        using Report inMemory = Standard.Validate(package.Encode());
        using Report inToken = Load().Validate(package.Encode());
        Assert.That((inMemory.Verdict, inToken.Verdict), Is.EqualTo((Verdict.Accepted, Verdict.Accepted)));
    }

    [Test]
    public void A_token_that_fails_each_decryption_rejects_nothing()
    {
        Validator validator = Load();
        _module.Fail(Ck.Decrypt, DeviceError);
        Assert.That(WhyIncomplete(validator), Does.Contain("CKR_DEVICE_ERROR; check that the token is connected"));
        _module.Fail(Ck.Decrypt, DeviceError, times: 0);
        AssertAccepts(validator);
    }

    [Test]
    public void OAEP_parameters_that_the_token_refuses_close_no_session()
    {
        // SoftHSM has OAEP only with SHA-1.
        byte[] package = Build(Enveloped(Keys(), "{ certificate: device-rsa.pem, algorithm: rsa-oaep }"));
        Validator validator = Load();
        _module.Fail(Ck.DecryptInit, MechanismInvalid, mechanism: RsaX509);
        Assert.That(WhyIncomplete(validator, package), Does.Contain("have the source use OAEP with a hash"));
        AssertAccepts(validator);
        Assert.That((_module.Count(Ck.CloseSession), _module.Count(Ck.Login)), Is.EqualTo((0L, 1L)));
    }

    [Test]
    public void A_padding_that_the_token_lacks_closes_no_session()
    {
        byte[] package = Build(Enveloped(Keys(), "device-rsa.pem"));
        Validator validator = Load();
        _module.Fail(Ck.DecryptInit, MechanismInvalid);
        Assert.That(WhyIncomplete(validator, package), Does.Contain("CKR_MECHANISM_INVALID"));
        Assert.That((_module.Count(Ck.CloseSession), _module.Count(Ck.Login)), Is.EqualTo((0L, 1L)));
    }

    [Test]
    public void An_EC_key_as_SoftHSM_imports_it_is_said_to_need_CKA_DERIVE() => Assert.That(
        () => LoadReceiver($"keys: {Entry("token=other", "device-ec")}"),
        Throws.TypeOf<LoadException>().With.Message.Contain("CKR_KEY_FUNCTION_NOT_PERMITTED; set CKA_DERIVE"));

    [TestCase(Ck.Initialize, ArgumentsBad, "CKR_ARGUMENTS_BAD; check the module's configuration")]
    [TestCase(Ck.Login, 0xA4, "CKR_PIN_LOCKED; have the token's security officer unlock")]
    [TestCase(Ck.Login, 0xA3, "CKR_PIN_EXPIRED; set a new user PIN")]
    [TestCase(Ck.SignInit, 0x68, "CKR_KEY_FUNCTION_NOT_PERMITTED; set CKA_SIGN")]
    [TestCase(Ck.SignInit, MechanismInvalid, "CKM_ECDSA")]
    [TestCase(Ck.SignInit, 0x101, "CKA_ALWAYS_AUTHENTICATE")]
    [TestCase(Ck.SignInit, 0x80000001, "0x80000001; look for the cause in the module's log")]
    public void An_error_says_what_to_do(Ck call, long result, string advice)
    {
        _module.Fail(call, result);
        var refusal = Assert.Throws<LoadException>(
            () => LoadReceiver($"signing: {Entry("token=device", "device-signing")}"));
        Assert.That(refusal.Message, Does.Contain(advice).And.Not.Contain(Tokens.Pin));
    }

    [Test]
    public void A_removed_token_is_an_IOException()
    {
        const string Token = "token=removable";
        Receiver receiver = LoadReceiver($"""
            keys: [{Entry(Token, "device-rsa")}, {Entry(Token, "device-ec")}]
            signing: {Entry(Token, "device-signing")}
            """);
        OwnKey ec = receiver.Keys.PrivateKeys[1];
        var validator = new Validator(RuleSet.Rfc7906, receiver);
        AssertAccepts(validator);
        Directory.Move(_hsm.FolderOf("removable"), _hsm.Scratch["away"]);
        Assert.That(WhyIncomplete(validator), Does.Contain(nameof(IOException)));
        Assert.Throws<IOException>(() => ec.Key.Agree(ec.Certificate.Key.Info.PublicKey.GetOctets()));
        Assert.Throws<IOException>(
            () => receiver.Signing.Key.Sign(new SignatureScheme("1.2.840.10045.4.3.2", Digest.Sha256.Oid), [1]));
    }

    /// <summary>This is not among the tests for both modules, as older releases of NSS have no EdDSA.</summary>
    [Test]
    public void An_Ed25519_signature_verifies()
    {
        OwnKey own = LoadReceiver($"signing: {Entry("token=device", "source-ed25519")}").Signing;
        var scheme = new SignatureScheme("1.3.101.112", null);
        Assert.That(own.Certificate.Key.Verify(scheme, "message"u8, own.Key.Sign(scheme, "message"u8)));
    }

    /// <summary>SoftHSM takes a slot's number from the end of its token's serial, which names the folder.</summary>
    private static long SlotOf(string token) => Convert.ToInt64(_hsm.FolderOf(token)[^8..], 16) & int.MaxValue;

    private static void AssertAccepts(Validator validator, int times = 1)
    {
        for (int done = 0; done < times; done++)
        {
            using Report report = validator.Validate(Good);
            Assert.That(report.Verdict, Is.EqualTo(Verdict.Accepted), string.Join('\n', report.Unchecked));
        }
    }

    private static string WhyIncomplete(Validator validator, byte[] package = null)
    {
        using Report report = validator.Validate(package ?? Good);
        Assert.That(report.Verdict, Is.EqualTo(Verdict.Incomplete));
        Assert.That(AnswerSet.For(report).Messages, Is.Empty);
        return report.Unchecked.Single().Reason;
    }

    private static Task Start(Action work) => Task.Factory.StartNew(work, TaskCreationOptions.LongRunning);

    private static void Finish(Task[] tasks) => Assert.That(Task.WaitAll(tasks, Patience));

    private static void Await(Func<bool> condition) => Assert.That(SpinWait.SpinUntil(condition, Patience));

    private static Exception Thrown(Action work)
    {
        try
        {
            work();
            return null;
        }
        catch (Exception problem)
        {
            return problem;
        }
    }

    /// <summary>Starts validations, and waits until each hangs in C_Decrypt.</summary>
    private Task[] HoldInDecryption(Validator validator, int count)
    {
        _module["held_function"] = (long)Ck.Decrypt;
        Task[] tasks = [.. Enumerable.Range(0, count).Select(_ => Start(() => AssertAccepts(validator)))];
        Await(() => _module["calls_held"] == count || tasks.Any(task => task.IsCompleted));
        return tasks;
    }

    /// <summary>Gives the tokens "device" and "other" the label "twin", and the same serial.</summary>
    private void MakeTwins() =>
        (_module["twin_slot"], _module["other_twin_slot"]) = (SlotOf("device"), SlotOf("other"));

    private string Entry(string token, string key) =>
        $"{{ pkcs11: 'pkcs11:{token};object={key}?module-path={_module.Path}', pin-file: pin, "
        + $"certificate: '{Repository.Context($"{key}.pem")}' }}";

    private static Receiver LoadReceiver(string line) => Receiver.Load(_hsm.Scratch.Write("receiver.yaml", $"""
        version: 1
        names: {"{ dn: 'CN=Device 1,O=Example' }"}
        trust: '{Repository.Context("root.cer")}'
        {line}
        """));

    private Validator Load(string token = "token=device") =>
        new(RuleSet.Rfc7906, LoadReceiver($"keys: {Entry(token, "device-rsa")}"));
}
