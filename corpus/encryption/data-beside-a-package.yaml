version: 1
about: Captured CBC blocks, labelled as data, stand beside a genuine package.
package:
  content-collection:
    - signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
    - enveloped-data:
        recipients: [../context/device-ec.pem]
        content: { data: !text any plaintext }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: decryptFailure
  findings:
    - encryption.plaintext-covered at content-collection/member[1]/enveloped-data
