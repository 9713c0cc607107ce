import type { Box } from "./sheet.js";

export type Colour =
  | "paper"
  | "panel"
  | "band"
  | "fine-grid"
  | "grid"
  | "text"
  | "muted"
  | "quiet"
  | "accent"
  | "slight"
  | "moderate"
  | "severe"
  | "alarm"
  | "caution"
  | "good"
  | "single-line"
  | "other";

interface TextStyle {
  colour?: Colour;
  align?: CanvasTextAlign;
  bold?: boolean;
  size?: number;
  halo?: boolean;
}

/** A canvas that is sharp on any screen and draws in the colours of the style sheet. */
export class Pen {
  readonly context: CanvasRenderingContext2D;
  width = 0;
  height = 0;
  private family = "";
  private font = "";
  private colours = new Map<string, string>();
  private readonly widths = new Map<string, number>();

  constructor(readonly canvas: HTMLCanvasElement) {
    this.context = canvas.getContext("2d")!;
  }

  /** Forgets the colours, after a change of theme. */
  refill(): void {
    this.colours = new Map();
  }

  /** Clears the canvas, at its present size. */
  begin(): void {
    const { canvas, context } = this;
    [this.width, this.height] = [canvas.clientWidth, canvas.clientHeight];
    const [width, height] = [Math.round(this.width * devicePixelRatio), Math.round(this.height * devicePixelRatio)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    this.family ||= getComputedStyle(canvas).fontFamily;
    this.font = "";
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    context.textBaseline = "middle";
    this.box({ left: 0, top: 0, right: this.width, bottom: this.height }, "paper");
  }

  colour(name: Colour): string {
    if (!this.colours.has(name)) this.colours.set(name, getComputedStyle(this.canvas).getPropertyValue(`--${name}`));
    return this.colours.get(name)!;
  }

  /** Draws with settings that are undone afterwards, and only within a box if one is given. */
  within(clip: Box | undefined, draw: () => void): void {
    const { context } = this;
    context.save();
    if (clip) {
      context.beginPath();
      context.rect(clip.left, clip.top, clip.right - clip.left, clip.bottom - clip.top);
      context.clip();
    }
    draw();
    context.restore();
    this.font = "";
  }

  box({ left, top, right, bottom }: Box, colour: Colour, opacity = 1): void {
    const { context } = this;
    [context.fillStyle, context.globalAlpha] = [this.colour(colour), opacity];
    context.fillRect(left, top, right - left, bottom - top);
    context.globalAlpha = 1;
  }

  across(y: number, left: number, right: number, colour: Colour): void {
    this.box({ left, right, top: Math.round(y), bottom: Math.round(y) + 1 }, colour);
  }

  down(x: number, top: number, bottom: number, colour: Colour): void {
    this.box({ top, bottom, left: Math.round(x), right: Math.round(x) + 1 }, colour);
  }

  /** Strokes a path through points given as x, y, x, y and so on. */
  line(points: number[], colour: Colour, width: number): void {
    const { context } = this;
    context.beginPath();
    for (let i = 0; i < points.length; i += 2) context.lineTo(points[i], points[i + 1]);
    [context.strokeStyle, context.lineWidth] = [this.colour(colour), width];
    context.stroke();
  }

  circle(x: number, y: number, radius: number, stroke: Colour, width: number, fill?: Colour): void {
    const { context } = this;
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    [context.strokeStyle, context.lineWidth, context.fillStyle] = [this.colour(stroke), width, this.colour(fill ?? stroke)];
    if (fill) context.fill();
    context.stroke();
  }

  text(text: string, x: number, y: number, style: TextStyle = {}): void {
    const { context } = this;
    if (style.halo) {
      const [width, opacity] = [this.measure(text, style), context.globalAlpha];
      const left = x - (style.align === "center" ? width / 2 : style.align === "right" ? width : 0);
      this.box({ left: left - 2, right: left + width + 2, top: y - 7, bottom: y + 6 }, "paper", 0.85 * opacity);
      context.globalAlpha = opacity;
    }
    this.useFont(style);
    [context.textAlign, context.fillStyle] = [style.align ?? "left", this.colour(style.colour ?? "text")];
    context.fillText(text, Math.round(x), Math.round(y));
  }

  measure(text: string, style: TextStyle = {}): number {
    const key = `${style.bold} ${style.size} ${text}`;
    if (!this.widths.has(key)) {
      this.useFont(style);
      this.widths.set(key, this.context.measureText(text).width);
    }
    return this.widths.get(key)!;
  }

  shorten(text: string, width: number, style: TextStyle = {}): string {
    if (this.measure(text, style) <= width) return text;
    const letters = [...text];
    return `${letters.slice(0, Math.max(1, Math.floor((letters.length * width) / this.measure(text, style)) - 2)).join("")}…`;
  }

  private useFont({ bold, size }: TextStyle): void {
    const font = `${bold ? 600 : 400} ${size ?? 11}px ${this.family}`;
    if (font !== this.font) this.context.font = this.font = font;
  }
}
