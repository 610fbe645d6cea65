version: 1
about: Unprotected attributes make the version 2, though every recipient has version 0.
package:
  enveloped-data:
    version: 2
    unprotectedAttrs: { 2.999.9: !raw "0500" }
    recipients: [../context/device-rsa.pem]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml, profile: cms }
expect:
  verdict: accepted
  usable: 1
  findings:
    - notice: rfc5652.attribute.unknown at enveloped-data/2.999.9
