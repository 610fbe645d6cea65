version: 1
about: Revocation information of another format makes the version 4.
package:
  enveloped-data:
    version: 4
    originatorInfo: { crls: [{ other: { otherRevInfoFormat: 2.999.9, otherRevInfo: null } }] }
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - notice: rfc5280.crl.x509 at enveloped-data/originatorInfo/crls
