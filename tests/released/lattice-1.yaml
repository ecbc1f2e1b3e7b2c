name: A2
ring: eisenstein
gram: [[2, -1], [-1, 2]]
plane: [[0, -1-2w], [1+2w, 0]]
