"""Drives samples/KeyService on loopback, on ports that the system picks, in a heap of 256 MiB.

Usage: key-service.py KeyService.dll CMSRULES...

No check depends on the machine being fast. Where the deadline is short, a post that misses it is sent again.
"""
import base64
import concurrent.futures
import contextlib
import http.client
import json
import os
import pathlib
import re
import select
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import time
import traceback

CONTEXT = pathlib.Path(__file__).resolve().parent.parent / "corpus" / "context"
KEY, OTHER_KEY = "c0ffee00c0ffee01c0ffee02c0ffee03", "c0ffee04c0ffee05c0ffee06c0ffee07"
IDENTIFIER = "key-package-identifier-and-receipt-request"
KEY_PACKAGE_ERROR = bytes.fromhex("060a60864801650201024e06")  # The OID of that content type.
MIB = 1024 * 1024
NEVER = 3600  # A deadline that no validation meets. A refusal is then never sent.
SERVICE, CMSRULES = sys.argv[1], sys.argv[2:]


def cmsrules(*arguments, given=None):
    done = subprocess.run([*CMSRULES, *arguments], input=given, capture_output=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def build(package):
    with tempfile.TemporaryDirectory() as folder:
        recipe = pathlib.Path(folder) / "recipe.yaml"
        recipe.write_text(json.dumps({"version": 1, "package": package}, default=str))
        return cmsrules("build", recipe, "--output", "-")


def request(identifier):
    to = [{"sirenType": "2.999.6", "sirenValue": "01"}]
    return {IDENTIFIER: {"pkgID": identifier, "receiptReq": {"receiptsTo": to}}} if identifier else {}


def keys(key=KEY, **attributes):
    return {"symmetric-key-package": {"sKeys": [{"sKey": key, **({"sKeyAttrs": attributes} if attributes else {})}]}}


def signed(identifier, content=keys(), by=("source.pem",), **attributes):
    attributes = {"key-province": "2.999.1", **request(identifier), **attributes}
    if "symmetric-key-package" not in content:
        attributes["content-hints"] = "symmetric-key-package"
    signers = [{"key": CONTEXT / signer, "signedAttrs": attributes} for signer in by]
    return {"signed-data": {"signers": signers, "content": content}}


def enveloped(content, recipient=CONTEXT / "device-rsa.pem", **fields):
    return {"enveloped-data": {"recipients": [recipient], "content": content, **fields}}


def password(rounds):
    return {"password-file": CONTEXT / "password.txt", "rounds": rounds}


def answer_in(reply):
    (answer,) = reply["answers"]
    return base64.b64decode(answer)


def shown(reply):
    return cmsrules("show", "-", given=answer_in(reply)).decode()


def wait_for(what, condition):
    deadline = time.monotonic() + 60
    while not (result := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.05)
    return result


def together(function, arguments):
    with concurrent.futures.ThreadPoolExecutor(len(arguments)) as pool:
        return list(pool.map(function, arguments))


class Service:
    def __init__(self, folder):
        self.folder, self.crls, self.state = folder, folder / "crls", folder / "state"
        self.process = None
        self.crls.mkdir()
        (folder / "log").touch()
        shutil.copy(CONTEXT / "crls.pem", self.crls)
        (folder / "receiver.yaml").write_text(json.dumps(default=str, obj={
            "version": 1,
            "names": [{"dn": "CN=Device 1,O=Example"}],
            "trust": [CONTEXT / "root.cer", CONTEXT / "pki" / "root.cer"],
            "keys": [{"private-key": CONTEXT / "device-rsa.pem"}, {"password-file": CONTEXT / "password.txt"}],
            "signing": {"private-key": CONTEXT / "device-signing.pem"},
        }))

    def start(self, deadline):
        """Kills the last process, as a crash would, and starts one on the same folders."""
        self.kill()
        before = len(self.log())
        with open(self.folder / "log", "a") as output:
            self.process = subprocess.Popen(
                ["dotnet", SERVICE, "--urls", "http://127.0.0.1:0", "--receiver", self.folder / "receiver.yaml",
                 "--crls", self.crls, "--state", self.state, "--reload-seconds", "0.2",
                 "--deadline-seconds", str(deadline)],
                stdout=output, stderr=subprocess.STDOUT, env={**os.environ, "DOTNET_GCHeapHardLimit": "10000000"})
        listening = re.compile(r"listening on: http://127\.0\.0\.1:(\d+)\n")
        self.port = int(wait_for("a port", lambda: listening.search(self.log(), before))[1])

    def kill(self):
        if self.process:
            self.process.kill()
            self.process.wait()

    def log(self):
        return (self.folder / "log").read_text()

    def wait_for_log(self, text, times=1):
        wait_for(f"'{text}' in the log", lambda: self.log().count(text) >= times)

    def wait_for_reload(self):
        """Of three reloads that name a new file, the second began after it was made, and has ended."""
        marker = self.crls / f"marker-{time.monotonic_ns()}"
        marker.touch()
        self.wait_for_log(marker.name, times=3)
        marker.unlink()

    def send(self, body, path="/packages"):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)
        with contextlib.suppress(ConnectionError):  # The service may answer, and close, before it has read all.
            connection.request("POST", path, body)
        return connection

    def post(self, body):
        with contextlib.closing(self.send(body)) as connection:
            response = connection.getresponse()
            return response.status, json.loads(response.read() or "null")

    def accepts(self, package):
        wait_for("a package to be accepted", lambda: self.post(package)[0] == 200)

    def refusal(self, package):
        status, reply = wait_for("a verdict", lambda: (result := self.post(package))[0] != 503 and result)
        assert (status, sorted(reply), reply["verdict"]) == (422, ["answers", "verdict"], "Rejected"), (status, reply)
        return reply


def revocations_stay(service):
    good, revoked = build(signed("01")), build(signed("02", by=["pki/signer.pem"]))
    older, newer = (CONTEXT / "pki" / "clean.crl").read_bytes(), (CONTEXT / "pki" / "revoked.crl").read_bytes()
    file = service.crls / "pki.crl"

    def check_revoked(when):
        service.wait_for_reload()
        assert "revokedCertificate" in shown(service.refusal(revoked)), when

    service.start(deadline=0.5)
    service.refusal(revoked)  # No CRL covers it yet.
    (service.crls / "empty.crl").touch()
    (service.crls / "text.crl").write_text("no CRL")
    with open(service.crls / "huge.crl", "wb") as huge:
        huge.truncate(300 * MIB)
    os.mkfifo(service.crls / "pipe.crl")
    file.write_bytes(older)
    for name in "empty.crl", "text.crl", "huge.crl", "pipe.crl":
        service.wait_for_log(name)
    service.accepts(revoked)

    file.write_bytes(newer)
    check_revoked("beside bad files")
    (service.crls / "older.crl").write_bytes(older)
    for when, content in ("cut", newer[:-9]), ("with a bad signature", newer[:-9] + bytes(9)), ("replaced", older):
        file.write_bytes(content)
        check_revoked(when)
    file.unlink()
    check_revoked("removed")
    service.start(deadline=0.5)
    check_revoked("after a restart")

    # Only so many files are kept once they have left the folder.
    former = [service.crls / f"former-{number}.pem" for number in range(110)]
    for path in former:
        path.write_text(f"{path.name}\n{(CONTEXT / 'crls.pem').read_text()}")
    service.wait_for_reload()
    for path in former:
        path.unlink()
    service.wait_for_reload()
    assert len(list((service.state / "kept-crls").iterdir())) == 100 + 2 and "Forgot " in service.log()
    service.accepts(good)


def packages_load_once(service):
    inner, both = signed("0a"), ["source.pem", "source-p384.pem"]
    package = build(enveloped(inner))

    def loads(identifier):
        # The log is written in order, so all that came before is there once this line is.
        service.wait_for_reload()
        return service.log().count(f"of package {identifier}, of 16 bytes")

    def check_receipt(package):
        status, reply = service.post(package)
        assert status == 200 and reply["answers"], (status, reply)
        return reply

    service.start(deadline=NEVER)
    together(check_receipt, [package] * 12)
    assert loads("0a") == 1, "under concurrent posts"

    service.start(deadline=NEVER)
    assert "key-package-receipt" in shown(check_receipt(package))
    check_receipt(b"-----BEGIN CMS-----\n" + base64.encodebytes(package) + b"-----END CMS-----\n")
    for repeat in inner, signed("0b", enveloped(inner), by=["second-source.pem"], **{"key-use": "tek"}):
        check_receipt(build(repeat))
    assert (loads("0a"), loads("0b")) == (1, 0), "after a restart, or in other layers"

    check_receipt(build({"content-collection": [inner, signed("0c", by=both), signed("0c", by=both[1:])]}))
    assert (loads("0a"), loads("0c")) == (1, 1), "in a collection, or without one of its signers"

    other_key = {"content-collection": [signed("0d"), signed("0a", keys(OTHER_KEY))]}
    for reused in other_key, signed("0a", **{"key-use": "kek"}):
        assert service.post(build(reused)) == (409, {"verdict": "Rejected", "answers": []})
    check_receipt(build(signed("0a", keys(OTHER_KEY), by=["second-source.pem"])))
    assert (loads("0a"), loads("0d")) == (2, 0), "an identifier belongs to its source"

    check_receipt(build(signed("0f", **{"key-use": "kek"})))
    check_receipt(build(signed("0f", by=["second-source.pem"])))
    assert loads("0f") == 1, "each of two signers alone, of whom one gives more attributes"

    # A reader holds up the commit, so the crash falls between loading and recording.
    interrupted = build(signed("0e"))
    with contextlib.closing(sqlite3.connect(service.state / "loaded.db", isolation_level=None)) as reader:
        reader.execute("BEGIN")
        reader.execute("SELECT * FROM loaded").fetchall()
        with contextlib.closing(service.send(interrupted)) as waiting:
            service.wait_for_log("of package 0e")
            assert not select.select([waiting.sock], [], [], 0)[0], "a receipt was sent before the commit"
            service.kill()
    service.start(deadline=NEVER)
    check_receipt(interrupted)
    check_receipt(interrupted)
    assert loads("0e") == 2, "once before the crash, and once after it"

    logged = service.log()
    assert "CN=Source, O=Example (trusted)" in logged
    assert KEY not in logged.lower() and base64.b64encode(bytes.fromhex(KEY)[:15]).decode() not in logged


def policy_and_limits_hold(service):
    black = {"key-wrap-algorithm": "aes256-wrap", "content-decryption-key-identifier": "77"}
    disagreeing = signed("05")
    disagreeing["signed-data"]["signers"] += signed("06", by=["second-source.pem"])["signed-data"]["signers"]
    refused = {
        "key-service.one-identifier": disagreeing,
        "key-service.identified": signed("01", signed(None), by=["second-source.pem"]),
        "device.attribute.known": signed("03", keys(**{"2.999.99": None})),
        "'pbkdf2-rounds'": enveloped(signed("04"), password(250_001)),
    }
    service.start(deadline=NEVER)
    for cause, package in refused.items():
        with contextlib.closing(service.send(build(package))):
            service.wait_for_log(cause)
    wrapped = build(signed("02", keys(KEY + KEY[:16], **black)))
    assert service.post(wrapped) == (422, {"verdict": "Rejected", "answers": []}), "a key that cannot be unwrapped"
    with contextlib.closing(service.send((CONTEXT.parent / "rfc7191" / "error-unsigned.der").read_bytes())):
        service.wait_for_log("key-service.has-keys")
    assert "Loaded" not in service.log()


def refusals_look_alike(service):
    # This many rounds take several times the deadline.
    late = build(enveloped(signed("01"), password(250_000)))
    bad_padding = build(enveloped(signed("01"), **{"break": "ciphertext"}))
    revoked = build(enveloped(signed("01", by=["revoked.pem"])))
    service.start(deadline=0.05)
    service.refusal(bad_padding)

    # Only the time and the signature may differ. They come after the content's type, the content and a certificate.
    def content(package):
        answer = answer_in(service.refusal(package))
        return answer[answer.index(KEY_PACKAGE_ERROR):][:200]

    assert "decryptFailure" in shown(service.refusal(late))
    assert len(set(together(content, [late, bad_padding, revoked]))) == 1
    assert "missed its deadline" in service.log() and "Loaded" not in service.log()


def strangers_are_bounded(service):
    forger = service.folder / "forger.pem"
    name = "/OU=padding" * 200 + "/CN=\ninfo: forged\r\n\x1b[2J\u2028\u00e9"
    forger.write_bytes(subprocess.run(
        ["openssl", "req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes", "-keyout", "-",
         "-utf8", "-subj", name], check=True, capture_output=True).stdout)
    forging = build(signed("01", by=[forger]))
    noisy = build(signed("02", {"symmetric-key-package": {"sKeys": [{"sKey": KEY}] * 2000}}, by=["stranger.pem"]))
    service.start(deadline=NEVER)

    def chunks():
        return (bytes(MIB) for _ in range(29))

    large = [bytes(29 * MIB)] * 6 + [chunks() for _ in range(6)]
    assert {status for status, _ in together(service.post, large)} == {413}

    before = len(service.log())
    waiting = [service.send(package, "/packages?" + "x" * 4000) for package in (noisy, forging)]
    service.wait_for_log("Rejected: ", times=2)
    logged = service.log()[before:]
    assert len(logged) < 1500 and "forged" in logged, logged
    assert not re.search(r"^\s*info: forged|[^\n -~]", logged, re.MULTILINE), logged

    # A refusal keeps its turn until the delay is over, even if its sender has gone. So of 45 posts, 8 have a turn,
    # 32 wait for one, and 5 are sent away.
    waiting.pop().close()
    waiting += [service.send(bytes(1000)) for _ in range(43)]

    def answered():
        ready = select.select([connection.sock for connection in waiting], [], [], 0)[0]
        return [connection for connection in waiting if connection.sock in ready]

    wait_for("posts to be sent away", lambda: len(answered()) >= 5)
    service.wait_for_log("Rejected: ", times=8)
    assert [connection.getresponse().status for connection in answered()] == [503] * 5


def run(check):
    with tempfile.TemporaryDirectory() as folder:
        service = Service(pathlib.Path(folder))
        try:
            check(service)
            return True
        except Exception:
            print(f"{check.__name__} failed. The log ends:\n{service.log()[-1500:]}\n{traceback.format_exc()}")
            return False
        finally:
            service.kill()


CHECKS = [revocations_stay, packages_load_once, policy_and_limits_hold, refusals_look_alike, strangers_are_bounded]
with concurrent.futures.ThreadPoolExecutor(3) as checks:
    results = list(checks.map(run, CHECKS))
print(f"{results.count(True)} passed, {results.count(False)} failed")
sys.exit(not all(results))
