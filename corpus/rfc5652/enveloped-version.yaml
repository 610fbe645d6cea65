version: 1
about: With a pre-shared key recipient the version is 2.
package:
  enveloped-data:
    version: 0
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badEnvelopedData
  findings:
    - rfc5652.enveloped-data.version at enveloped-data
