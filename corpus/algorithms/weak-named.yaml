version: 1
about: A weak algorithm gets its warning wherever it is named, even if nothing uses it.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    digestAlgorithms:
      - sha256
      - sha384
      - rsa-sha1
      - dsa
      - dsa-sha1
      - dsa-sha224
      - hmac-sha1
      - hmac-sha1-ipsec
      - ecdh-sha1
      - ecdh-cofactor-sha1
      - triple-des-wrap
      - dsa-sha384
      - dsa-sha512
      - dsa-sha3-224
      - dsa-sha3-256
      - dsa-sha3-384
      - dsa-sha3-512
      - oiw-dsa-sha1
      - oiw-rsa-sha1
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: algorithms.weak at signed-data/digestAlgorithms[0]
    - warning: algorithms.weak at signed-data/digestAlgorithms[1]
    - warning: algorithms.weak at signed-data/digestAlgorithms[2]
    - warning: algorithms.weak at signed-data/digestAlgorithms[3]
    - warning: algorithms.weak at signed-data/digestAlgorithms[4]
    - warning: algorithms.weak at signed-data/digestAlgorithms[5]
    - warning: algorithms.weak at signed-data/digestAlgorithms[6]
    - warning: algorithms.weak at signed-data/digestAlgorithms[7]
    - warning: algorithms.weak at signed-data/digestAlgorithms[8]
    - warning: algorithms.weak at signed-data/digestAlgorithms[11]
    - warning: algorithms.weak at signed-data/digestAlgorithms[12]
    - warning: algorithms.weak at signed-data/digestAlgorithms[13]
    - warning: algorithms.weak at signed-data/digestAlgorithms[14]
    - warning: algorithms.weak at signed-data/digestAlgorithms[15]
    - warning: algorithms.weak at signed-data/digestAlgorithms[16]
    - warning: algorithms.weak at signed-data/digestAlgorithms[17]
    - warning: algorithms.weak at signed-data/digestAlgorithms[18]
