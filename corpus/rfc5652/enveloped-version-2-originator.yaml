version: 1
about: originatorInfo makes the version 2, though every recipient has version 0.
package:
  enveloped-data:
    version: 2
    originatorInfo: { certs: [!file ../context/root.cer] }
    recipients: [../context/device-rsa.pem]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
