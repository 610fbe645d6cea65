"""Drives samples/KeyService on loopback, on a port that the system picks.

Usage: key-service.py KeyService.dll CMSRULES...
"""
import base64
import http.client
import json
import pathlib
import re
import shutil
import subprocess
import sys
import tempfile
import time

CONTEXT = pathlib.Path(__file__).resolve().parent.parent / "corpus" / "context"
KEY = bytes.fromhex("c0ffee00c0ffee01c0ffee02c0ffee03")
SERVICE, CMSRULES = sys.argv[1], sys.argv[2:]


def write(path, **document):
    path.write_text(json.dumps({"version": 1, **document}, default=str))
    return path


def build(work, signer="source.pem", **envelope):
    request = {"pkgID": "0a01", "receiptReq": {"receiptsTo": [{"sirenType": "2.999.6", "sirenValue": "01"}]}}
    attributes = {"key-province": "2.999.1", "key-package-identifier-and-receipt-request": request}
    signed = {
        "signers": [{"key": CONTEXT / signer, "signedAttrs": attributes}],
        "content": {"symmetric-key-package": {"sKeys": [{"sKey": KEY.hex()}]}},
    }
    layer = {"recipients": [CONTEXT / "device-rsa.pem"], "content": {"signed-data": signed}, **envelope}
    recipe = write(work / "recipe.yaml", package={"enveloped-data": layer})
    subprocess.run([*CMSRULES, "build", recipe, "--output", work / "package.der"], check=True, capture_output=True)
    return (work / "package.der").read_bytes()


def wait_for(what, condition):
    deadline = time.monotonic() + 60
    while not (result := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.1)
    return result


def drive(work, log):
    good, revoked = build(work), build(work, "revoked.pem")
    bad_padding = build(work, **{"break": "ciphertext"})
    port = int(wait_for("a port", lambda: re.search(r"listening on: http://127\.0\.0\.1:(\d+)", log.read_text()))[1])

    def post(package):
        connection = http.client.HTTPConnection("127.0.0.1", port, timeout=60)
        connection.request("POST", "/packages", package)
        response = connection.getresponse()
        return response.status, json.load(response)

    def answer_in(reply):
        (answer,) = reply["answers"]
        show = subprocess.run([*CMSRULES, "show", "-"], input=base64.b64decode(answer), capture_output=True)
        return show.stdout.decode()

    assert post(good)[0] == 422, "accepted with no CRL"
    shutil.copy(CONTEXT / "crls.pem", work / "crls")
    wait_for("the CRLs to be loaded", lambda: post(good)[0] == 200)
    assert "key-package-receipt" in answer_in(post(good)[1])
    assert post(b"-----BEGIN CMS-----\n" + base64.encodebytes(good) + b"-----END CMS-----\n")[0] == 200

    for package in revoked, bad_padding:
        status, reply = post(package)
        assert (status, sorted(reply), reply["verdict"]) == (422, ["answers", "verdict"], "Rejected"), reply
        assert "decryptFailure" in answer_in(reply)

    failures = log.read_text().count("were not reloaded")
    (work / "crls" / "spoiled.crl").write_text("no CRL")
    wait_for("the spoiled CRL to be logged", lambda: log.read_text().count("were not reloaded") > failures)
    assert (post(good)[0], post(revoked)[0]) == (200, 422), "the last CRLs were not kept"

    logged = log.read_text()
    assert "CN=Source, O=Example (trusted)" in logged and "of 16 bytes" in logged and "was revoked" in logged
    assert KEY.hex() not in logged.lower() and base64.b64encode(KEY[:15]).decode() not in logged


with tempfile.TemporaryDirectory() as folder:
    work = pathlib.Path(folder)
    (work / "crls").mkdir()
    receiver = write(
        work / "receiver.yaml", names=[{"dn": "CN=Device 1,O=Example"}], trust=[CONTEXT / "root.cer"],
        keys=[{"private-key": CONTEXT / "device-rsa.pem"}], signing={"private-key": CONTEXT / "device-signing.pem"})
    with open(work / "log", "w") as output:
        service = subprocess.Popen(
            ["dotnet", SERVICE, "--urls", "http://127.0.0.1:0", "--receiver", receiver, "--crls", work / "crls",
             "--reload-seconds", "0.2"], stdout=output, stderr=subprocess.STDOUT)
    try:
        drive(work, work / "log")
    except BaseException:
        print((work / "log").read_text()[-4000:])
        raise
    finally:
        service.kill()
        service.wait()
print("the service validated, logged, answered and reloaded its CRLs")
