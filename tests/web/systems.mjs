// Each number system: a name, its `numbers`, and entries to make matrices of.
const small = ['0', '0', '1', '-1', '2', '3', '-5'];
export const systems = [
  ['rationals', 'exact', [...small, '1/2', '-7/3', '0.25']],
  ['complex numbers', 'exact', [...small, 'i', '2+3i', '1/2-i']],
  ['square roots', 'exact', [...small, 'sqrt(2)', 'sqrt(8)/2', '1-sqrt(3)', 'sqrt(6)', 'sqrt(-5)']],
  ['one parameter', 'exact', [...small, 'k', '2-k', 'k^2-1', '1/(k+1)']],
  ['several parameters', 'exact', [...small, 'x', 'u_0', 'λ-x', 'x*λ/2']],
  ['parameters with roots', 'exact', [...small, 'k', 'k+i', 'sqrt(2)*k', 'sqrt(2)']],
  ['functions', 'exact', [...small, 'sin(t)', 'cos(2t)', 'exp(-t)', 'tan(t)']],
  ['a prime', 'mod7', small],
  ['two', 'mod2', small],
  ['a composite', 'mod26', [...small, '13', '13', '4', '24']],
  ['a power of two', `mod${2n ** 63n}`, [...small, '4', String(2n ** 62n + 1n)]],
  ['a large prime', `mod${2n ** 89n - 1n}`, [...small, '1/3', String(2n ** 80n)]],
  ['decimals', 'digits16', [...small, '0.1', '1/3']],
  ['float64', 'float64', [...small, '0.1', '1/3']],
];
