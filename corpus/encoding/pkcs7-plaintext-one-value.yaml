version: 1
about: Without its header, this key package is still one ASN.1 value. What is inside it is checked.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package }
    content:
      enveloped-data:
        recipients: [../context/device-rsa.pem]
        break: header
        content:
          symmetric-key-package:
            sKeys: [{ sKeyAttrs: { key-province: 2.999.1 }, sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }]
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: decodeFailure
  findings:
    - encoding.pkcs7-plaintext at signed-data/enveloped-data/symmetric-key-package
    - rfc7906.key-province.placement at signed-data/enveloped-data/symmetric-key-package/key[0]/key-province
