version: 1
about: Around anything but data the version is 2.
package:
  digested-data:
    version: 0
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: versionNumberMismatch
  findings:
    - rfc5652.digested-data.version at digested-data
