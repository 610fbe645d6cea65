version: 1
about: Nothing would notice a change to a certificate that leads to no anchor.
package:
  enveloped-data:
    recipients: [../context/device-ec.pem]
    content:
      signed-data:
        signers:
          - key: ../context/source.pem
            signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package }
        certificates: [!file ../context/source.cer, !file ../context/issuing-ca.cer, !file ../context/ocsp/root.cer]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: decryptFailure
  findings:
    - encryption.no-loose-parts at enveloped-data
