int f(int a) {
  int b = a + ;
  if (a > b {
    return a
  }
  return b;
}
