version: 1
about: A root and a CRL inside CBC are no loose parts, as a change to them would be noticed.
package:
  enveloped-data:
    recipients: [../context/device-ec.pem]
    content:
      signed-data:
        signers:
          - key: ../context/ocsp/signer.pem
            signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package }
        certificates: [!file ../context/ocsp/signer.cer, !file ../context/ocsp/root.cer]
        crls: [!file ../context/ocsp/clean.crl, !file ../context/ocsp/good-delegated.ocsp]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  receiver: ../context/receiver.yaml
  trust: [../context/ocsp/root.cer]
expect:
  verdict: accepted
  usable: 1
