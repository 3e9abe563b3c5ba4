/** NumPy's arrays ({@code .npy}) and archives of them ({@code .npz}). */
package hyperj.io.numpy;
