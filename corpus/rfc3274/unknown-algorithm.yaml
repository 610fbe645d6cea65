version: 1
about: Only zlib is defined.
package:
  compressed-data:
    compressionAlgorithm: 2.999.9
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: unsupportedParameters
  findings:
    - rfc3274.algorithm at compressed-data
