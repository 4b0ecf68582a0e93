import { visible } from '../text';
import { literal } from './source';

/** The program that a visitor has written by operating a picture. */
export class Recording {
  readonly lines: string[] = [];

  /** Runs an action and notes its code. A failure is noted as a comment, and thrown on. */
  do<T>(code: string, action: () => T): T {
    try {
      const result = action();
      this.lines.push(`${code};`);
      return result;
    } catch (error) {
      this.lines.push(`// ${code} throws ${visible((error as Error).name)}`);
      throw error;
    }
  }

  /** As `do`, and notes the result too. */
  show<T>(code: string, action: () => T): T {
    const result = this.do(code, action);
    this.lines.push(`${this.lines.pop()} // → ${literal(result)}`);
    return result;
  }

  /** Notes whole statements, which the caller carries out itself. */
  block(code: string): void {
    this.lines.push(code);
  }

  /** Notes an import from one of the packages. */
  imports(names: string, from: string): void {
    this.lines.push(`import { ${names} } from "@ordkit/${from}";`, '');
  }
}
